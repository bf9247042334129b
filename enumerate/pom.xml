<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>egx</groupId>
    <artifactId>egx-parent</artifactId>
    <version>2.2.1</version>
  </parent>
  <artifactId>egx-enumerate</artifactId>
  <description>Families, symmetry, counting, sampling and work units</description>

  <dependencies>
    <dependency>
      <groupId>egx</groupId>
      <artifactId>egx-compute</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
