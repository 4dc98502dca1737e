import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The ways to run a program, each with the time that it gets to reach its peak. */
enum Runner {
    NODE(1500),
    PYTHON(1000),
    C(500),
    JVM(10_000),
    NATIVE(3000),
    /** What an application gets on a JDK without Graal. */
    INTERPRETER(4000);

    static final Path PROGRAMS = Path.of("benchmarks/programs");

    final long warmUpMillis;

    Runner(long warmUpMillis) {
        this.warmUpMillis = warmUpMillis;
    }

    boolean has(String program) {
        return this != C || Files.exists(PROGRAMS.resolve(program + ".c"));
    }

    ProcessBuilder process(String program, long rounds, long repeats) throws IOException, InterruptedException {
        String file = PROGRAMS.resolve(program).toString();
        String plan = "[" + rounds + ", " + repeats + "]";
        ProcessBuilder process = new ProcessBuilder(
                switch (this) {
                    case NODE -> List.of("node", file + ".js", "" + rounds, "" + repeats);
                    case PYTHON -> List.of("python3", "-B", file + ".py", "" + rounds, "" + repeats);
                    case C -> List.of(compile(file + ".c"), "" + rounds, "" + repeats);
                    case JVM, INTERPRETER -> concerto("component/target/concerto/bin/concerto", file, plan);
                    case NATIVE -> concerto("native/target/concerto", file, plan);
                });
        if (this == INTERPRETER) {
            process.environment().put("CONCERTO_JAVA_OPTS", "-XX:-EnableJVMCI");
        }
        return process.redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static List<String> concerto(String launcher, String file, String plan) {
        return List.of(launcher, "run", "--offline", "--quiet", file + ".conc", "--input", plan);
    }

    private static String compile(String source) throws IOException, InterruptedException {
        Path binary = Files.createTempFile("benchmark", "");
        binary.toFile().deleteOnExit();
        if (new ProcessBuilder("gcc", "-O2", "-o", binary.toString(), source).inheritIO().start().waitFor() != 0) {
            throw new IOException("gcc refused " + source);
        }
        return binary.toString();
    }
}
