import java.util.List;
import java.util.Locale;

/** Draws the times against Node's on a logarithmic axis: a dot for the median, and a line for the spread. */
final class Plot {
    private static final int WIDTH = 760;
    private static final int TOP = 56;
    private static final int ROW = 30;
    private static final int PARITY = 430;
    private static final int PER_DOUBLING = 100;
    private static final List<String> COLORS = List.of("#0072b2", "#d55e00", "#009e73");

    private final StringBuilder svg = new StringBuilder();

    private Plot() {}

    static String svg(Report report) {
        return new Plot().draw(report.rows().stream().map(Compare.Row::program).toList(), List.of(
                report.column("peak, JVM", Compare.Row::peak, Runner.JVM, Runner.NODE),
                report.column("peak, native", Compare.Row::peak, Runner.NATIVE, Runner.NODE),
                report.column("whole process, native", Compare.Row::whole, Runner.NATIVE, Runner.NODE)));
    }

    private String draw(List<String> programs, List<Report.Column> series) {
        int bottom = TOP + ROW * programs.size();
        add("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>", WIDTH, bottom + 50);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        for (int row = 0; row < programs.size(); row++) {
            add("<rect y='%d' width='100%%' height='%d' fill='%s'/>", TOP + ROW * row, ROW, row % 2 == 0 ? "#f4f4f4" : "white");
            add("<text x='10' y='%d'>%s</text>", TOP + ROW * row + 20, programs.get(row));
        }
        for (String tick : List.of("0.125", "0.25", "0.5", "1", "2", "4", "8")) {
            double x = x(Double.parseDouble(tick));
            add("<path d='M%.0f %dV%d' stroke='%s'/>", x, TOP, bottom, tick.equals("1") ? "black" : "#ccc");
            add("<text x='%.0f' y='%d' text-anchor='middle'>%s</text>", x, bottom + 18, tick);
        }
        add("<text x='%d' y='%d' text-anchor='middle'>time as a multiple of Node's; left is faster</text>", PARITY, bottom + 40);
        for (int i = 0; i < series.size(); i++) {
            dots(series.get(i), i, programs);
        }
        return svg + "</svg>\n";
    }

    private void dots(Report.Column column, int index, List<String> programs) {
        String color = COLORS.get(index);
        add("<circle cx='%d' cy='28' r='4' fill='%s'/>", 190 + 150 * index, color);
        add("<text x='%d' y='32'>%s</text>", 200 + 150 * index, column.title());
        column.ratios().forEach((program, ratio) -> {
            int y = TOP + ROW * programs.indexOf(program) + 7 + 8 * index;
            add("<path d='M%.0f %dH%.0f' stroke='%s'/>", x(ratio.least()), y, x(ratio.greatest()), color);
            add("<circle cx='%.0f' cy='%d' r='4' fill='%s'/>", x(ratio.median()), y, color);
        });
    }

    private static double x(double ratio) {
        return Math.clamp(PARITY + PER_DOUBLING * Math.log(ratio) / Math.log(2), 110, WIDTH - 5);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
