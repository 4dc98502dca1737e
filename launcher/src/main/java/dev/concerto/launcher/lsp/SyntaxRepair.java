package dev.concerto.launcher.lsp;

import dev.concerto.compiler.index.NameIndex;
import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.parser.Lexeme;
import dev.concerto.compiler.syntax.parser.Parser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Unfinished code with text inserted at the cursor to make it parse. Without that, the parser would skip the statement
 * being typed, and the checker would never see it.
 */
record SyntaxRepair(SourceFile file, List<Lexeme> lexemes, int errors) {
    private static final List<String> ENDINGS = List.of("", ";", " {}", " => {}", ": nil", " fn unfinished() {}");
    private static final int MOST_CLOSERS = 5;
    private static final int MOST_TRIED = 3;

    /** Tries insertions between {@code before} and {@code after}, and returns those with the fewest errors first. */
    static List<SyntaxRepair> between(String name, String before, String after) {
        SyntaxRepair plain = of(name, before + after);
        List<SyntaxRepair> repairs = new ArrayList<>();
        for (String insertion : insertions(before, plain)) {
            SyntaxRepair repair = insertion.isEmpty() ? plain : of(name, before + insertion + after);
            if (repair.errors == 0) {
                return List.of(repair);
            }
            repairs.add(repair);
        }
        return repairs.stream()
                .sorted(Comparator.comparingInt(SyntaxRepair::errors))
                .limit(MOST_TRIED)
                .toList();
    }

    private static SyntaxRepair of(String name, String text) {
        SourceFile file = new SourceFile(name, text);
        List<Diagnostic> errors = new ArrayList<>();
        List<Lexeme> lexemes = new ArrayList<>();
        Parser.parse(file, errors, lexemes);
        return new SyntaxRepair(file, lexemes, errors.size());
    }

    private static List<String> insertions(String before, SyntaxRepair plain) {
        List<String> closers = new ArrayList<>();
        int hole = before.lastIndexOf("${");
        boolean isInHole = hole > before.lastIndexOf('\n') && hole > before.lastIndexOf('}');
        List<Lexeme> open = plain.openAt(before.length());
        for (String start : isInHole ? List.of("", "}", "}\"") : List.of("")) {
            StringBuilder closed = new StringBuilder(start);
            closers.add(start);
            open.stream()
                    .limit(MOST_CLOSERS)
                    .forEach(bracket ->
                            closers.add(closed.append(")]}".charAt("([{".indexOf(plain.file.textOf(bracket.range()))))
                                    .toString()));
        }
        return closers.stream()
                .flatMap(closer -> ENDINGS.stream().map(closer::concat))
                .toList();
    }

    /** The brackets that are open at an offset, the innermost first. */
    List<Lexeme> openAt(int offset) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme lexeme : lexemes) {
            if (lexeme.range().end() <= offset && depthChange(lexeme) > 0) {
                open.push(lexeme);
            } else if (lexeme.range().end() <= offset && depthChange(lexeme) < 0) {
                open.poll();
            }
        }
        return List.copyOf(open);
    }

    /** The offset just past the matching closing bracket, or -1. */
    int endOf(Lexeme open) {
        int depth = 0;
        for (Lexeme lexeme : lexemes.subList(lexemes.indexOf(open), lexemes.size())) {
            depth += depthChange(lexeme);
            if (depth == 0) {
                return lexeme.range().end();
            }
        }
        return -1;
    }

    private static int depthChange(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> 1;
            case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> -1;
            default -> 0;
        };
    }

    NameIndex index(WorkspacePrograms programs) {
        return programs.with(programs.of(file.name()), Map.of(file.name(), file))
                .index();
    }
}
