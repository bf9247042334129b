package egx.driver.clusters;

import static org.assertj.core.api.Assertions.assertThat;

import egx.driver.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Hadoop's S3A against S3Proxy. With fixed keys, a region and an endpoint it asks no other host.
 */
class S3IT extends StorageTests {
  private Process proxy;

  @Override
  String start(Path folder, Map<String, String> settings, Map<String, String> variables)
      throws Exception {
    int port = Servers.freePort();
    String endpoint = "http://" + Servers.HOST + ":" + port;
    Files.createDirectories(folder.resolve("buckets/egx"));
    Files.writeString(
        folder.resolve("s3proxy.properties"),
        """
        s3proxy.endpoint=%s
        s3proxy.authorization=aws-v2-or-v4
        s3proxy.identity=test
        s3proxy.credential=test
        s3proxy.ignore-unknown-headers=true
        jclouds.provider=filesystem
        jclouds.identity=test
        jclouds.credential=test
        jclouds.filesystem.basedir=%s
        """
            .formatted(endpoint, folder.resolve("buckets")));
    proxy =
        servers.java(
            Servers.JARS + "/s3proxy/*",
            Map.of("LOG_LEVEL", "debug"),
            "org.gaul.s3proxy.Main --properties s3proxy.properties");
    servers.await(() -> Servers.listens(port));
    settings.putAll(
        Map.of(
            "fs.s3a.endpoint", endpoint,
            "fs.s3a.endpoint.region", "us-east-1",
            "fs.s3a.path.style.access", "true",
            "fs.s3a.access.key", "test",
            "fs.s3a.secret.key", "test",
            "fs.s3a.aws.credentials.provider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider"));
    variables.put("EGX_CLASSPATH", Servers.JARS + "/s3a/*");
    variables.put("AWS_EC2_METADATA_DISABLED", "true");
    return "s3a://egx/runs";
  }

  @Test
  void aSmallUnitCostsFewRequests(@TempDir Path folder) throws Exception {
    try (Processes processes = new Processes(folder)) {
      assertThat(processes.ok(egx(processes, "sweep -d 3 --alpha 3 --out", uri("one-unit"))))
          .contains(" 1 work unit");
      assertThat(
              processes.ok(
                  egx(processes, "sweep -d 3 --alpha 5 --max-slack 0 --out", uri("many-units"))))
          .contains("48 work units");
    }
    double each = (requests("many-units") - requests("one-unit")) / 47.0;
    System.out.println("S3 requests for a small unit: " + each);
    assertThat(each).isBetween(2.0, 8.0);
  }

  private long requests(String run) throws IOException {
    return servers
        .log(proxy)
        .lines()
        .filter(line -> line.contains(" request: ") && line.contains(run))
        .count();
  }

  @Override
  List<String> families() {
    return List.of("-d 3 --alpha 5 --prune");
  }
}
