<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.concerto</groupId>
    <artifactId>concerto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>concerto-tests</artifactId>
  <description>Suites that see the product from outside</description>

  <dependencies>
    <dependency>
      <groupId>dev.concerto</groupId>
      <artifactId>concerto-launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.concerto</groupId>
      <artifactId>concerto-distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.graalvm.js</groupId>
      <artifactId>js-language</artifactId>
      <version>${graal.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- Tests against programs that others wrote. ./verify installs and runs them when it is asked for all. -->
    <excludedGroups>interop</excludedGroups>
    <concerto.home>${project.basedir}/../component/target/concerto</concerto.home>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The same JVM set-up as bin/concerto, so that tests in this process have the JIT. -->
          <argLine>@"${concerto.home}/bin/jvm.options" -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI --upgrade-module-path "${concerto.home}/lib/compiler" --module-path "${concerto.home}/lib/truffle"</argLine>
          <classpathDependencyExcludes>
            <exclude>org.graalvm.compiler:*</exclude>
            <exclude>org.graalvm.polyglot:*</exclude>
            <exclude>org.graalvm.sdk:*</exclude>
            <exclude>org.graalvm.truffle:*</exclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables>
            <concerto.home>${concerto.home}</concerto.home>
            <concerto.archive>${concerto.home}-${project.version}.tar.gz</concerto.archive>
            <concerto.npm>${project.basedir}/npm/node_modules</concerto.npm>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Runs the suites once more, against the executable. See the class Launcher. -->
    <profile>
      <id>native</id>
      <properties>
        <concerto.executable>${project.basedir}/../native/target/concerto</concerto.executable>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>native</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <excludedGroups>jvm,${excludedGroups}</excludedGroups>
                  <includes>
                    <include>**/*Test</include>
                    <include>**/*IT</include>
                  </includes>
                  <excludes>
                    <exclude>**/embedding/**</exclude>
                    <exclude>**/*$*</exclude>
                  </excludes>
                  <reportNameSuffix>native</reportNameSuffix>
                  <environmentVariables>
                    <!-- The encoding in which this JVM passes arguments to a process. -->
                    <LC_ALL>C.UTF-8</LC_ALL>
                  </environmentVariables>
                  <systemPropertyVariables>
                    <concerto.launcher>${concerto.executable}</concerto.launcher>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
      <dependencies>
        <!-- Only so that it is built first. -->
        <dependency>
          <groupId>dev.concerto</groupId>
          <artifactId>concerto-native</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
