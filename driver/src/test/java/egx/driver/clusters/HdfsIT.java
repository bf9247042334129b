package egx.driver.clusters;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

class HdfsIT extends StorageTests {
  @Override
  String start(Path folder, Map<String, String> settings, Map<String, String> variables)
      throws Exception {
    return Servers.hdfs(servers, folder) + "/egx";
  }

  @Override
  List<String> families() {
    return List.of("-d 3 --alpha 4", "--dim 3 --max-degree 13");
  }
}
