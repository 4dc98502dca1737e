<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.concerto</groupId>
    <artifactId>concerto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>concerto-worker</artifactId>
  <description>Serves programs to Restate, for `concerto worker`</description>

  <properties>
    <restate.version>2.4.0</restate.version>
    <vertx.version>4.5.18</vertx.version>
  </properties>

  <dependencies>
    <!-- Provided, so that whatever the distribution gets through this module belongs in lib/worker. -->
    <dependency>
      <groupId>dev.concerto</groupId>
      <artifactId>concerto-launcher</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.restate</groupId>
      <artifactId>sdk-http-vertx</artifactId>
      <version>${restate.version}</version>
      <exclusions>
        <!-- Jackson 2 shares this jar with the language's Jackson 3. -->
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-annotations</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.restate</groupId>
      <artifactId>sdk-request-identity</artifactId>
      <version>${restate.version}</version>
    </dependency>
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-core</artifactId>
      <version>${vertx.version}</version>
      <exclusions>
        <!-- The SDK needs a later one. -->
        <exclusion>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-core</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Has the annotations on Vert.x's classes, which the compiler warns about missing. -->
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-codegen</artifactId>
      <version>${vertx.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
