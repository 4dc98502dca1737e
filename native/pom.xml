<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.concerto</groupId>
    <artifactId>concerto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>concerto-native</artifactId>
  <description>The concerto command as a native executable</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.concerto</groupId>
      <artifactId>concerto-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.graalvm.buildtools</groupId>
        <artifactId>native-maven-plugin</artifactId>
        <version>0.11.5</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>compile-no-fork</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <imageName>concerto</imageName>
          <mainClass>dev.concerto.executable.NativeMain</mainClass>
          <!-- Each jar brings its own metadata. -->
          <metadataRepository>
            <enabled>false</enabled>
          </metadataRepository>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
