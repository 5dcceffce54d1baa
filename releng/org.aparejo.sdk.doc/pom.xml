<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aparejo</groupId>
    <artifactId>org.aparejo.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.aparejo.sdk.doc</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="api"/>
                <pathconvert property="sources"><dirset dir="${root}/bundles" includes="*/src,*/src-gen"/></pathconvert>
                <javadoc destdir="api" sourcepath="${sources}" encoding="UTF-8" windowtitle="Aparejo API" doctitle="Aparejo API"
                    failonerror="true" executable="${java.home}/bin/javadoc" classpathref="maven.compile.classpath">
                  <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
                  <arg value="@${project.basedir}/api-packages.txt"/>
                  <package name="org.aparejo.sdk"/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
