package egx.driver.clusters;

import egx.driver.Processes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A standalone cluster on loopback. */
record Standalone(String master, List<Process> workers) {
  /** The submitter's options for so many executors on this machine. */
  static String executors(int count) {
    return " --conf spark.driver.host=127.0.0.1 --conf spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1"
        + " --executor-memory 600m --executor-cores 1 --total-executor-cores "
        + count;
  }

  static Standalone start(SparkHome home, Processes processes, Path folder, int count)
      throws Exception {
    Process process =
        home.start(
            processes,
            "org.apache.spark.deploy.master.Master --host 127.0.0.1 --port 0 --webui-port 0");
    Pattern started = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+");
    processes.await(() -> started.matcher(processes.log(process)).find());
    String master =
        started.matcher(processes.log(process)).results().findFirst().orElseThrow().group();
    List<Process> workers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      workers.add(
          home.start(
              processes,
              "org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --webui-port 0 --cores 2"
                  + " --memory 2g --work-dir",
              folder.resolve("work" + i),
              master));
    }
    for (Process worker : workers) {
      processes.await(() -> processes.log(worker).contains("Successfully registered"));
    }
    return new Standalone(master, workers);
  }
}
