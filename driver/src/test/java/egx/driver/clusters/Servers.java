package egx.driver.clusters;

import egx.driver.Processes;
import egx.results.store.LocalStore;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;

/** What the tests need to start servers on loopback, from the jars that the profile copies. */
final class Servers {
  static final String HOST = "127.0.0.1";
  static final Path JARS = SparkHome.TARGET.resolve("servers");
  private static final Set<Integer> PORTS = ConcurrentHashMap.newKeySet();

  private Servers() {}

  /** The system may offer a port twice before its server has taken it. */
  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      return PORTS.add(socket.getLocalPort()) ? socket.getLocalPort() : freePort();
    }
  }

  static boolean listens(int port) {
    try (Socket socket = new Socket(HOST, port)) {
      return socket.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  static void writeSettings(Path file, Map<String, String> settings) throws IOException {
    Configuration hadoop = new Configuration(false);
    settings.forEach(hadoop::set);
    try (OutputStream out = new LocalStore(file).create("")) {
      hadoop.writeXml(out);
    }
  }

  /** Starts a class of the minicluster, with the settings in a folder. */
  static Process hadoop(Processes processes, Path settings, String command) throws IOException {
    List<String> path =
        new ArrayList<>(List.of(settings.toString(), JARS + "/hadoop/*", JARS + "/minicluster/*"));
    for (String name : new LocalStore(SparkHome.TARGET).list("lib")) {
      if (name.matches("(slf4j|log4j|jcl|snappy).*")) {
        path.add(SparkHome.TARGET.resolve("lib").resolve(name).toString());
      }
    }
    return processes.java(
        String.join(":", path),
        Map.of("JAVA_HOME", System.getProperty("java.home")),
        "-Xmx512m -Dorg.apache.logging.log4j.level=INFO " + command);
  }

  /** Starts a name node and a data node, and gives their URI. */
  static String hdfs(Processes processes, Path folder) throws Exception {
    int port = freePort();
    hadoop(
        processes,
        folder,
        "org.apache.hadoop.test.MiniDFSClusterManager -format -writeDetails hdfs.json -nnport "
            + port);
    processes.await(() -> Files.exists(folder.resolve("hdfs.json")));
    return "hdfs://" + HOST + ":" + port;
  }
}
