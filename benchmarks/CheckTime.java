import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.syntax.SourceFile;

/** Times the compiler, once warm, on generated programs of three sizes. See docs/performance.md for the command. */
public final class CheckTime {
    private static final String TEN_LINES = """
            struct Order# { id: Int, items: Array<String>, note: Option<String> }
            enum State# { Open(Order#), Closed { why: String } }
            fn describe#(state: State#, limit: Int = 3) -> Result<String, String> {
                let order = match state { State#::Open(order) => order, State#::Closed { why } => throw why };
                let mut names = order.items.filter(|item| item.len() > limit).map(|item| item.to_upper());
                for i in 0..limit { names.push("${order.id}-${i}"); }
                if names.is_empty() { return Err(order.note ?? "empty"); }
                Ok(names.join(", "))
            }
            fn first#() -> Bool { describe#(State#::Open(Order# { id: #, items: ["a"], note: None })).is_ok() }
            """;

    private CheckTime() {}

    public static void main(String[] args) {
        for (int lines : new int[] {12_500, 50_000, 200_000}) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < lines / 10; i++) {
                text.append(TEN_LINES.replace("#", Integer.toString(i)));
            }
            long best = Long.MAX_VALUE;
            for (int run = 0; run < 5; run++) {
                long start = System.nanoTime();
                var compilation = Compiler.compile(new SourceFile("big.conc", text.toString()), null);
                best = Math.min(best, System.nanoTime() - start);
                if (compilation.module() == null) {
                    throw new IllegalStateException(compilation.diagnostics().getFirst().message());
                }
            }
            System.out.printf("%,d lines: %d ms%n", lines, best / 1_000_000);
        }
    }
}
