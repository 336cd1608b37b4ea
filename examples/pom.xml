<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ledscript</groupId>
    <artifactId>ledscript-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ledscript-examples</artifactId>
  <description>Checks and tests every script in this folder, and compiles it to Java.</description>

  <properties>
    <ledscript.sourceDirectory>${project.basedir}</ledscript.sourceDirectory>
    <ledscript.denyWarnings>true</ledscript.denyWarnings>
    <ledscript.packageName>com.example</ledscript.packageName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ledscript</groupId>
      <artifactId>ledscript-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.ledscript</groupId>
        <artifactId>ledscript-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <id>build-scripts</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>check</goal>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>test-scripts</id>
            <phase>test</phase>
            <goals>
              <goal>test</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
