package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Diagnostic;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.Lexeme;
import dev.concerto.compiler.syntax.parser.Parser;
import dev.concerto.text.BadInput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats a source file. It changes only whitespace and optional commas. */
public final class Formatter {
    private Formatter() {}

    /** Null if the file has syntax errors, which are added to {@code errors}. It needs a deep stack. */
    public static @Nullable String format(SourceFile file, List<Diagnostic> errors) {
        TokenTree.Nest pieces = read(file, errors);
        if (pieces == null) {
            return null;
        }
        String text = DocPrinter.print(new SequenceLayout().file(pieces));
        TokenTree.Nest again = read(new SourceFile(file.name(), text), new ArrayList<>());
        // A few tokens are lexed differently depending on their line, such as a label before a quote. Formatting must
        // never change the program.
        if (again == null || !meaningOf(again).equals(meaningOf(pieces))) {
            throw new BadInput(file.name() + ": formatting would change how the file reads, so it is left as it is");
        }
        return text;
    }

    private static TokenTree.@Nullable Nest read(SourceFile file, List<Diagnostic> errors) {
        List<Diagnostic> faults = new ArrayList<>();
        List<Lexeme> lexemes = new ArrayList<>();
        SyntaxTree tree = Parser.parse(file, faults, lexemes);
        errors.addAll(faults);
        return faults.isEmpty() ? BracketNester.of(tree, lexemes) : null;
    }

    /** What formatting must preserve: each comment, and each token other than a comma, with its roles. */
    private static List<String> meaningOf(TokenTree.Nest file) {
        List<String> meaning = new ArrayList<>();
        addMeaning(file, meaning);
        return meaning;
    }

    private static void addMeaning(TokenTree piece, List<String> meaning) {
        if (piece instanceof TokenTree.Nest nest) {
            addMeaning(nest.first(), meaning);
            nest.inside().forEach(inner -> addMeaning(inner, meaning));
        }
        TokenTree.Atom atom = piece.last();
        atom.gap().comments().forEach(comment -> meaning.add(comment.text()));
        if (atom.kind() != TokenKind.COMMA) {
            meaning.add(atom.text() + atom.lexeme().roles());
        }
    }
}
