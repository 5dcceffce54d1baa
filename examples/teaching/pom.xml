<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aparejo</groupId>
    <artifactId>org.aparejo.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>com.example.teaching</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- GEF's pom brings a runtime of 2014, whose signatures clash with the platform's outside OSGi. -->
          <classpathDependencyExcludes>org.eclipse.core:*,org.eclipse.equinox:*</classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
