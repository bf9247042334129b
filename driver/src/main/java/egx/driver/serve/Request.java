package egx.driver.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import egx.driver.io.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One line from the client.
 *
 * @param input what the command finds on its standard input
 * @param parse whether each line of its output is JSON, to be passed on as a value
 */
record Request(List<String> arguments, String input, boolean parse) {
  private static final JsonFactory JSON = new JsonFactory();

  /** Refuses a line that is no request, or one that this process cannot run. */
  static Request of(String line) {
    List<String> arguments = new ArrayList<>();
    String input = "";
    boolean parse = false;
    try (JsonParser json = JSON.createParser(line)) {
      require(json.nextToken() == JsonToken.START_OBJECT);
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        JsonToken value = json.nextToken();
        switch (key) {
          case "arguments" -> {
            require(value == JsonToken.START_ARRAY);
            while (json.nextToken() == JsonToken.VALUE_STRING) {
              arguments.add(json.getText());
            }
            require(json.currentToken() == JsonToken.END_ARRAY);
          }
          case "input" -> {
            require(value == JsonToken.VALUE_STRING);
            input = json.getText();
          }
          case "parse" -> parse = json.getBooleanValue();
          default -> require(false);
        }
      }
      require(json.nextToken() == null && !arguments.isEmpty());
    } catch (IOException e) {
      require(false);
    }
    requireLocal(arguments);
    return new Request(arguments, input, parse);
  }

  private static void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new UsageException(
          "a request is one line of JSON such as {\"arguments\": [\"analyze\", \"-\"], \"input\":"
              + " \"{1,3,4}\", \"parse\": false}");
    }
  }

  /** The launcher has bound Spark to the loopback address. */
  private static void requireLocal(List<String> arguments) {
    if (arguments.get(0).equals("serve")) {
      throw new UsageException("egx is serving already");
    }
    for (int i = 0; i < arguments.size(); i++) {
      boolean apart = i > 0 && arguments.get(i - 1).equals("--master");
      if ((apart || arguments.get(i).startsWith("--master="))
          && !arguments.get(i).matches("(?s)(--master=)?local.*")) {
        throw new UsageException(
            "a served job runs on this machine; start one for a cluster from the command line");
      }
    }
  }
}
