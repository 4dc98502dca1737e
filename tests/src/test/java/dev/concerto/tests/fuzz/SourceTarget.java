package dev.concerto.tests.fuzz;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.Compilation;
import dev.concerto.compiler.Compiler;
import dev.concerto.compiler.DiagnosticText;
import dev.concerto.compiler.format.Formatter;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.text.BadInput;
import dev.concerto.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The compiler, its index for editors, and the formatter. What is accepted must pass the verifier. */
final class SourceTarget implements Target {
    static Compilation compile(byte[] input) {
        return Compiler.compile(sourceOf(input), null);
    }

    @Override
    public void read(byte[] input) {
        Compilation compiled = compile(input);
        DiagnosticText.render(compiled.diagnostics(), false);
        if (compiled.module() != null) {
            IrTarget.assertValid(compiled.module());
        }
        SourceFile file = sourceOf(input);
        Compiler.analyze(file, null)
                .index()
                .mentions()
                .forEach(mention -> requireNonNull(mention.meaning().get()));
        String formatted = format(file);
        if (formatted != null && !formatted.equals(format(new SourceFile("f.conc", formatted)))) {
            throw new AssertionError("formatting twice changes the text");
        }
    }

    private static String format(SourceFile file) {
        try {
            return Formatter.format(file, new ArrayList<>());
        } catch (BadInput refusal) {
            throw new AssertionError(refusal);
        }
    }

    private static SourceFile sourceOf(byte[] input) {
        return new SourceFile("f.conc", TextFiles.normalize(TextFiles.decode(input, "f.conc")));
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        return Target.files(Path.of("src/test/resources/snippets"), ".conc");
    }
}
