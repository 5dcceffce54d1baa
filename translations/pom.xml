<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aparejo</groupId>
    <artifactId>org.aparejo.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>translations</artifactId>
  <packaging>pom</packaging>
  <description>Spanish for what the workbench shows of the platform: one fragment for each host.</description>
  <modules>
    <module>org.aparejo.ui.es.jface</module>
    <module>org.aparejo.ui.es.navigator</module>
    <module>org.aparejo.ui.es.workbench</module>
    <module>org.aparejo.ui.es.ide</module>
    <module>org.aparejo.ui.es.views</module>
    <module>org.aparejo.ui.es.tabs</module>
    <module>org.aparejo.ui.es.trim</module>
  </modules>
</project>
