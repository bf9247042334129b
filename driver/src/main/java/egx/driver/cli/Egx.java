package egx.driver.cli;

import egx.compute.TooLargeException;
import egx.driver.command.Subcommand;
import egx.driver.family.Families;
import egx.driver.family.batch.BatchCommand;
import egx.driver.family.hunt.HuntCommand;
import egx.driver.family.sample.SampleCommand;
import egx.driver.io.Console;
import egx.driver.io.ExitCode;
import egx.driver.io.Failures;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Workers;
import egx.math.budget.BadInputException;
import egx.results.run.RunException;
import java.io.Closeable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The command line: finds the command, runs it, and turns every failure into one clear message. */
@Command(
    name = "egx",
    description =
        "The Eisenbud-Goto explorer: exact regularity of affine semigroup rings, in bulk.",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Try:  egx analyze '{1,3,4}'    or    egx sweep -d 3 --alpha 5 --out results/d3a5",
      "Exit codes: 0 done, 1 failed, 2 bad usage or input, 3 a counterexample, 4 your conjecture"
          + " fails, 5 something is undecided."
    })
public final class Egx {
  private static final String COMMANDS =
      "sweep sample batch hunt count list random analyze query export report bounds implications"
          + " verify prove fetch serve completion";

  private final Console console;
  private final Workers.Factory workers;

  /** The last command, if it was analyze. Parsing takes longer than a small analysis. */
  private Map<List<String>, Callable<Integer>> lastAnalysis = Map.of();

  public Egx(Console console, Workers.Factory workers) {
    this.console = console;
    this.workers = workers;
  }

  /** Runs a command, and returns its exit code. */
  public int run(String... args) {
    try {
      // A server is silent while it waits for its client.
      boolean serves = args.length > 0 && args[0].equals("serve");
      try (Closeable heartbeat = serves ? () -> {} : console.breakSilences()) {
        Callable<Integer> known = lastAnalysis.get(List.of(args));
        Callable<Integer> command = known == null ? parse(args) : known;
        lastAnalysis =
            command instanceof AnalyzeCommand ? Map.of(List.of(args), command) : Map.of();
        return command.call();
      } finally {
        console.flush();
      }
    } catch (Console.ClosedPipeException e) {
      return ExitCode.DONE;
    } catch (ParameterException e) {
      console.note(explain(e));
      return ExitCode.BAD_INPUT;
    } catch (UsageException | RunException | BadInputException | TooLargeException e) {
      console.note(Failures.describe(e));
      return ExitCode.BAD_INPUT;
    } catch (Exception | OutOfMemoryError | StackOverflowError | LinkageError e) {
      console.note(Failures.describe(e));
      if (System.getenv("EGX_DEBUG") != null) {
        e.printStackTrace(console.err);
      }
      return ExitCode.FAILED;
    }
  }

  /** Parses the arguments into a command. If they ask for the help or the version, prints it. */
  private Callable<Integer> parse(String... args) {
    CommandLine root = new CommandLine(this);
    List<String> all = List.of(COMMANDS.split(" ", -1));
    // Reading the options of every command takes as long as a small analysis.
    boolean named = args.length > 0 && all.contains(args[0]) && !args[0].equals("completion");
    for (String name : named ? List.of(args[0]) : all) {
      Subcommand command = (Subcommand) command(name);
      command.console = console;
      command.registry = Families.REGISTRY;
      command.workers = workers;
      root.addSubcommand(name, command);
    }
    root.registerConverter(Duration.class, Egx::seconds);
    root.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setUsageHelpWidth(100);
    List<CommandLine> parsed = root.parseArgs(args).asCommandLineList();
    CommandLine last = parsed.get(parsed.size() - 1);
    if (root.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.line("egx " + Resources.build().version());
      return () -> ExitCode.DONE;
    }
    if (root.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.print(last.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return () -> ExitCode.DONE;
    }
    if (parsed.size() == 1) {
      console.err.println(root.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return () -> ExitCode.BAD_INPUT;
    }
    return last.getCommand();
  }

  /** Returns an interface, so that the JVM loads only the class of the command that is made. */
  private static Callable<Integer> command(String name) {
    return switch (name) {
      case "sweep" -> new SweepCommand();
      case "sample" -> new SampleCommand();
      case "batch" -> new BatchCommand();
      case "hunt" -> new HuntCommand();
      case "count" -> new FamilyCommand.CountCommand();
      case "list" -> new FamilyCommand.ListCommand();
      case "random" -> new SampleCommand.RandomCommand();
      case "analyze" -> new AnalyzeCommand();
      case "query" -> new QueryCommand();
      case "export" -> new ExportCommand();
      case "report" -> new ReportCommand();
      case "bounds" -> new SelectionCommand.BoundsCommand();
      case "implications" -> new SelectionCommand.ImplicationsCommand();
      case "verify" -> new VerifyCommand();
      case "prove" -> new ProveCommand();
      case "fetch" -> new FetchCommand();
      case "serve" -> new ServeCommand();
      default -> new CompletionCommand();
    };
  }

  private static String explain(ParameterException e) {
    String message = String.valueOf(e.getMessage());
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      message += "; did you mean " + unmatched.getSuggestions().get(0) + "?";
    }
    return message + " (see " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)";
  }

  /** Reads a time limit in seconds. */
  private static Duration seconds(String text) {
    double seconds = text.matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (seconds < 0.001 || seconds > 1e9) {
      throw new CommandLine.TypeConversionException(
          "give seconds from 0.001 to 1000000000, not " + Text.excerpt(text));
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  @Command(description = "Print the tab completion script for bash and zsh.")
  private static final class CompletionCommand extends Subcommand {
    @Spec CommandSpec spec;

    @Override
    public Integer call() {
      console.print(AutoComplete.bash("egx", spec.root().commandLine()));
      return ExitCode.DONE;
    }
  }
}
