package com.example.refunds;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Sends claims through a Concerto pipeline, for which it looks up orders and approves refunds. */
public final class Main {
    public record Claim(int order, String reason) {}

    public record Order(String item, double price) {}

    /** Concerto's struct of the same name, as Java sees it. */
    public interface Refund {
        String item();

        double paid();

        String note();
    }

    private static final Map<Long, Order> ORDERS = Map.of(1L, new Order("kettle", 30), 2L, new Order("piano", 4200));

    private Main() {}

    public static void main(String[] args) throws IOException {
        Source program = Source.newBuilder("concerto", Main.class.getResource("refunds.conc"))
                .build();
        try (Context context = Context.newBuilder("concerto")
                .allowHostAccess(HostAccess.ALL)
                .option("concerto.Offline", "true")
                .option("concerto.Quiet", "true")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            context.eval(program);
            Value bindings = context.getBindings("concerto");
            Value runtime = bindings.getMember("runtime");

            Consumer<String> log = line -> System.out.println("log: " + line);
            Function<Long, Order> findOrder = ORDERS::get;
            Function<Double, CompletableFuture<Boolean>> approve =
                    price -> CompletableFuture.supplyAsync(() -> price < 100);
            runtime.invokeMember("on", "log", log);
            runtime.invokeMember("on_emit", "approve", approve);
            runtime.invokeMember("register_tool", "Orders", "find", findOrder);

            for (Claim claim : List.of(new Claim(1, "It leaks."), new Claim(2, "It is too loud."))) {
                Value result = bindings.getMember("Refunds").execute(claim);
                Refund refund = result.invokeMember("unwrap").as(Refund.class);
                System.out.println(refund.item() + ": paid " + refund.paid() + ", " + refund.note());
            }
            Value total = runtime.invokeMember("metrics").getMember("total");
            System.out.println("model calls: " + total.getMember("calls"));
        }
    }
}
