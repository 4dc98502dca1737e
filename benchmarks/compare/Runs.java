import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times one process. */
final class Runs {
    private static final int SAMPLES = 5;
    private static final long SAMPLE_MILLIS = 200;

    /** The harness prints whole milliseconds, so a round has to take many. */
    private static final long REPEATS = 20;

    record Whole(double millis, double kilobytes) {}

    private Runs() {}

    /** The milliseconds for one unit of work, from samples that are taken after the runner's warm-up. */
    static Figure peak(Runner runner, String program) throws IOException, InterruptedException {
        long repeats = runner == Runner.PYTHON || runner == Runner.INTERPRETER ? REPEATS / 4 : REPEATS;
        Process process = runner.process(program, Integer.MAX_VALUE, repeats).start();
        try (BufferedReader rounds = process.inputReader()) {
            meanRound(rounds, runner.warmUpMillis);
            List<Double> samples = new ArrayList<>();
            while (samples.size() < SAMPLES) {
                samples.add(meanRound(rounds, SAMPLE_MILLIS) / (double) repeats);
            }
            return Figure.of(samples);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static double meanRound(BufferedReader rounds, long forMillis) throws IOException {
        long millis = 0;
        int count = 0;
        for (; millis < forMillis; count++) {
            String line = rounds.readLine();
            if (line == null) {
                throw new IOException("the program failed");
            }
            millis += Long.parseLong(line);
        }
        return (double) millis / count;
    }

    /** GNU time knows the most memory that the process had. */
    static Whole whole(Runner runner, String program, long repeats) throws IOException, InterruptedException {
        Path report = Files.createTempFile("benchmark", ".txt");
        ProcessBuilder process = runner.process(program, 1, repeats).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        process.command(Stream.concat(Stream.of("time", "-f", "%M", "-o", report.toString()), process.command().stream()).toList());
        try {
            long start = System.nanoTime();
            if (process.start().waitFor() != 0) {
                throw new IOException(process.command() + " failed");
            }
            return new Whole((double) (System.nanoTime() - start) / 1e6, Double.parseDouble(Files.readString(report)));
        } finally {
            Files.delete(report);
        }
    }
}
