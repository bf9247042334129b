<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>egx</groupId>
    <artifactId>egx-parent</artifactId>
    <version>2.2.1</version>
  </parent>
  <artifactId>egx-checker</artifactId>
  <description>A second proof of the bound up to a degree, which needs only the JDK</description>

  <dependencies>
    <dependency>
      <!-- The parent gives this library to every module. The checker's source must not see it. -->
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <message>The checker must depend on no other module, and on libraries only in its tests.</message>
                  <excludes>
                    <exclude>egx</exclude>
                    <exclude>*:*:*:*:compile</exclude>
                    <exclude>*:*:*:*:provided</exclude>
                    <exclude>*:*:*:*:runtime</exclude>
                    <exclude>*:*:*:*:system</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>egx.checker.Prover</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
