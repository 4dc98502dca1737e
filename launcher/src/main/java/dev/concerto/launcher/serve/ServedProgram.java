package dev.concerto.launcher.serve;

import dev.concerto.ir.IrModule;
import dev.concerto.ir.IrReader;
import dev.concerto.journal.RunSpec;
import dev.concerto.launcher.files.ProgramFile;
import dev.concerto.launcher.report.ErrorReport;
import dev.concerto.launcher.run.PolyglotContexts;
import dev.concerto.launcher.run.RunSpecFactory;
import dev.concerto.launcher.session.CommandSession;
import dev.concerto.options.RunOption;
import dev.concerto.options.RunOptionValues;
import dev.concerto.text.Json;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** A program that is compiled once, and whose runs share an engine. */
public record ServedProgram(
        CommandSession session,
        IrModule module,
        Source source,
        RunOptionValues options,
        Map<String, String> environment,
        List<String> keyVariables,
        Engine engine)
        implements WorkerService.Program {

    /** Runs evaluate the compiled IR, so warnings are printed once and later edits to the source have no effect. */
    public static ServedProgram load(
            CommandSession session, ProgramFile file, RunOptionValues options, Map<String, String> environment) {
        RunSpec spec = RunSpecFactory.of(session, file, options, environment);
        String text = Json.write(spec.ir());
        Source ir = new ProgramFile(file.name(), file.path(), text, true).source();
        RunOptionValues withSources = options.with(RunOption.SOURCES, Json.write(Json.sorted(spec.sources())));
        var program = new ServedProgram(
                session,
                IrReader.read(text, file.name(), _ -> {}),
                ir,
                withSources,
                environment,
                spec.keyVariables(),
                PolyglotContexts.sharedEngine(session));
        try (Context context = program.newContext().build()) {
            context.parse(ir);
        }
        return program;
    }

    @Override
    public Context.Builder newContext() {
        return PolyglotContexts.builder(session, options, environment)
                .engine(engine)
                .in(InputStream.nullInputStream());
    }

    @Override
    public String describe(Throwable failure) {
        return ErrorReport.of(failure);
    }

    @Override
    public boolean raised(PolyglotException failure) {
        return ErrorReport.isProgramsOwn(failure);
    }

    @Override
    public void tell(String line) {
        session.tell(line);
    }
}
