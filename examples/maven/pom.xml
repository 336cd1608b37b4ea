<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The parent only brings Java 17 and JUnit. A project of your own needs none. -->
  <parent>
    <groupId>org.ledscript</groupId>
    <artifactId>ledscript-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>ledscript-example-maven</artifactId>
  <description>A queue counter whose display code is checked, tested and generated in the build.</description>

  <dependencies>
    <dependency>
      <groupId>org.ledscript</groupId>
      <artifactId>ledscript-runtime</artifactId>
      <version>0.2.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.ledscript</groupId>
        <artifactId>ledscript-maven-plugin</artifactId>
        <version>0.2.0</version>
        <configuration>
          <denyWarnings>true</denyWarnings>
          <packageName>com.example.queue</packageName>
        </configuration>
        <!-- The phases are stated only so that "mvn clean" works before the plug-in is built. -->
        <executions>
          <execution>
            <id>check</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
          <execution>
            <id>generate</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
          <execution>
            <id>test</id>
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
