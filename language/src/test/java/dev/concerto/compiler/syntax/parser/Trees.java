package dev.concerto.compiler.syntax.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.MatchPattern;
import dev.concerto.compiler.syntax.Name;
import dev.concerto.compiler.syntax.NamePath;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.Stmt;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.TypeExpr;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses text, and shows trees in a short form: {@code (Binary ADD a 1)}, without ranges and empty parts. */
final class Trees {
    private Trees() {}

    static List<Diagnostic> errors(String source) {
        List<Diagnostic> errors = new ArrayList<>();
        Parser.parse(new SourceFile("test.conc", source), errors);
        return errors;
    }

    static List<String> messages(String source) {
        return errors(source).stream()
                .map(error ->
                        error.file().lineOf(error.range().start()) + ": " + error.message() + " | " + error.help())
                .toList();
    }

    static SyntaxTree parse(String source) {
        assertEquals(List.of(), messages(source));
        return Parser.parse(new SourceFile("test.conc", source), new ArrayList<>());
    }

    static Expr expression(String source) {
        return Objects.requireNonNull(((Stmt.Let) parse("let v = " + source + ";")
                        .statements()
                        .statements()
                        .getFirst())
                .value());
    }

    static String show(@Nullable Object node) {
        return switch (node) {
            case null -> "";
            case Range _ -> "";
            case Boolean flag -> flag ? "yes" : "";
            case Name name -> name.text();
            case NamePath path -> path.toString();
            case Item.Head head -> show(head.decorators());
            case Expr.Reference reference -> show(reference.path());
            case Expr.Literal literal ->
                literal.value() instanceof String text ? "<" + text + ">" : String.valueOf(literal.value());
            case Expr.Argument argument when argument.name() == null -> show(argument.value());
            case TypeExpr.Named type -> type.path() + show(type.arguments());
            case MatchPattern.Binding binding
            when binding.inner() == null && !binding.mutable() -> show(binding.name());
            case List<?> list ->
                list.isEmpty() ? "" : list.stream().map(Trees::show).collect(Collectors.joining(" ", "[", "]"));
            case Record record ->
                Stream.concat(
                                Stream.of(record.getClass().getSimpleName()),
                                parts(record).stream().map(Trees::show))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ", "(", ")"));
            default -> node.toString();
        };
    }

    /** The components that are not null. */
    static List<Object> parts(Record record) {
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Optional.ofNullable(component.getAccessor().invoke(record)).ifPresent(parts::add);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return parts;
    }
}
