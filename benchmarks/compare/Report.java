import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The measurements as ratios. */
record Report(List<Compare.Row> rows) {
    /** The ratios of one measure, by program. */
    record Column(String title, Map<String, Figure> ratios) {
        double geometricMean() {
            return Math.exp(ratios.values().stream().mapToDouble(ratio -> Math.log(ratio.median())).average().orElseThrow());
        }
    }

    Column column(String title, Function<Compare.Row, Map<Runner, Figure>> measure, Runner runner, Runner base) {
        Map<String, Figure> ratios = new LinkedHashMap<>();
        for (Compare.Row row : rows) {
            Map<Runner, Figure> figures = measure.apply(row);
            if (figures.containsKey(runner) && figures.containsKey(base)) {
                ratios.put(row.program(), figures.get(runner).over(figures.get(base)));
            }
        }
        return new Column(title, ratios);
    }

    String tables() {
        return table(
                        "Peak time",
                        column("JVM / Node", Compare.Row::peak, Runner.JVM, Runner.NODE),
                        column("native / Node", Compare.Row::peak, Runner.NATIVE, Runner.NODE),
                        column("interpreter / CPython", Compare.Row::peak, Runner.INTERPRETER, Runner.PYTHON))
                + table(
                        "Peak time",
                        column("JVM / C", Compare.Row::peak, Runner.JVM, Runner.C),
                        column("native / C", Compare.Row::peak, Runner.NATIVE, Runner.C))
                + table(
                        "Whole process / Node",
                        column("time, native", Compare.Row::whole, Runner.NATIVE, Runner.NODE),
                        column("memory, native", Compare.Row::memory, Runner.NATIVE, Runner.NODE),
                        column("time, JVM", Compare.Row::whole, Runner.JVM, Runner.NODE),
                        column("memory, JVM", Compare.Row::memory, Runner.JVM, Runner.NODE));
    }

    private static String table(String title, Column... all) {
        List<Column> columns = Stream.of(all).filter(column -> !column.ratios().isEmpty()).toList();
        if (columns.isEmpty()) {
            return "";
        }
        StringBuilder table = new StringBuilder(line(title, columns, Column::title));
        table.append("|---".repeat(columns.size() + 1)).append("|\n");
        for (String program : columns.getFirst().ratios().keySet()) {
            table.append(line(program, columns, column -> column.ratios().get(program).toString()));
        }
        return table + line("**geometric mean**", columns, column -> String.format(Locale.ROOT, "**%.2f**", column.geometricMean())) + "\n";
    }

    private static String line(String first, List<Column> columns, Function<Column, String> cell) {
        return columns.stream().map(cell).collect(joining(" | ", "| " + first + " | ", " |\n"));
    }
}
