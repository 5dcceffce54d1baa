<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.aparejo</groupId>
    <artifactId>org.aparejo.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.aparejo.methods.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <compiler.rules>tests</compiler.rules>
  </properties>
  <profiles>
    <profile>
      <!-- The tests of these bundles, and of this one, against the mutants of each. Properties and the slowest class are left out. -->
      <id>mutation</id>
      <properties>
        <b>${root}/bundles/org.aparejo</b>
        <mutated>org.aparejo.hazard.*,org.aparejo.analysis.*,org.aparejo.checks.*</mutated>
        <code>${b}.hazard/target/classes,${b}.analysis/target/classes,${b}.checks.manual/target/classes,${b}.checks.ais410/target/classes,${b}.checks.nsr10/target/classes,${b}.checks.ntc/target/classes,${b}.checks.asce41/target/classes,${b}.checks.building/target/classes</code>
        <tests>${b}.hazard/target/test-classes,${b}.analysis/target/test-classes,${b}.checks.manual/target/test-classes,${b}.checks.ais410/target/test-classes,${b}.checks.nsr10/target/test-classes,${b}.checks.ntc/target/test-classes,${b}.checks.asce41/target/test-classes,${project.build.testOutputDirectory}</tests>
      </properties>
      <dependencies>
        <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope><exclusions><exclusion><groupId>net.jqwik</groupId><artifactId>jqwik-engine</artifactId></exclusion></exclusions></dependency>
        <dependency><groupId>org.pitest</groupId><artifactId>pitest-command-line</artifactId><version>1.30.2</version><scope>test</scope></dependency>
        <dependency><groupId>org.pitest</groupId><artifactId>pitest-junit5-plugin</artifactId><version>1.2.3</version><scope>test</scope></dependency>
        <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><version>1.13.4</version><scope>test</scope></dependency>
        <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-commons</artifactId><version>1.13.4</version><scope>test</scope></dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>
                    -classpath %classpath org.pitest.mutationtest.commandline.MutationCoverageReport
                    --classPath "${code},${tests}" --mutableCodePaths "${code}" --targetClasses ${mutated} --targetTests org.aparejo.*Test
                    --jvmArgs "-Daparejo.root=${root},-XX:TieredStopAtLevel=1,-XX:+UseSerialGC" --threads 2
                    --excludedTestClasses *WrongPassesTest,*RuleOfThumbTest
                    --sourceDirs "${root}/bundles" --reportDir target/mutation --outputFormats HTML,XML
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
