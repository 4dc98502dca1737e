import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs the programs side by side, and prints ratios as Markdown. From the repository's root, after a native build:
 *
 * <pre>java benchmarks/compare/Compare.java [--only=jvm,native,interpreter] [--plot=FILE] [PROGRAM...]</pre>
 */
public final class Compare {
    private static final int WHOLE_RUNS = 3;
    private static final double WHOLE_MILLIS_IN_NODE = 1000;

    /** One program's measurements. A peak is the time of one unit of work. */
    record Row(String program, Map<Runner, Figure> peak, Map<Runner, Figure> whole, Map<Runner, Figure> memory) {}

    private Compare() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Set<Runner> runners = EnumSet.allOf(Runner.class);
        List<String> programs = new ArrayList<>();
        Path plot = null;
        for (String argument : arguments) {
            if (argument.startsWith("--only=")) {
                runners = chosen(argument.substring("--only=".length()));
            } else if (argument.startsWith("--plot=")) {
                plot = Path.of(argument.substring("--plot=".length()));
            } else {
                programs.add(argument);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (String program : programs.isEmpty() ? allPrograms() : programs) {
            rows.add(measure(program, runners));
            System.err.println(program + ", ms for one unit: " + rows.getLast().peak());
        }
        Report report = new Report(rows);
        System.out.print(report.tables());
        if (plot != null) {
            Files.writeString(plot, Plot.svg(report));
        }
    }

    private static Set<Runner> chosen(String names) {
        Set<Runner> runners = EnumSet.of(Runner.NODE, Runner.C);
        Stream.of(names.split(",")).forEach(name -> runners.add(Runner.valueOf(name.toUpperCase(Locale.ROOT))));
        if (runners.contains(Runner.INTERPRETER)) {
            runners.add(Runner.PYTHON);
        }
        return runners;
    }

    private static List<String> allPrograms() throws IOException {
        try (Stream<Path> files = Files.list(Runner.PROGRAMS)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".conc") && !name.startsWith("harness"))
                    .map(name -> name.replace(".conc", ""))
                    .sorted()
                    .toList();
        }
    }

    private static Row measure(String program, Set<Runner> runners) throws IOException, InterruptedException {
        Row row = new Row(program, new EnumMap<>(Runner.class), new EnumMap<>(Runner.class), new EnumMap<>(Runner.class));
        for (Runner runner : runners) {
            if (runner.has(program)) {
                row.peak().put(runner, Runs.peak(runner, program));
            }
        }
        long repeats = Math.round(WHOLE_MILLIS_IN_NODE / row.peak().get(Runner.NODE).median());
        for (Runner runner : List.of(Runner.NODE, Runner.JVM, Runner.NATIVE)) {
            if (runners.contains(runner)) {
                List<Runs.Whole> runs = new ArrayList<>();
                for (int i = 0; i < WHOLE_RUNS; i++) {
                    runs.add(Runs.whole(runner, program, repeats));
                }
                row.whole().put(runner, Figure.of(runs.stream().map(Runs.Whole::millis).toList()));
                row.memory().put(runner, Figure.of(runs.stream().map(Runs.Whole::kilobytes).toList()));
            }
        }
        return row;
    }
}
