package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Lexeme;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.Role;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Makes pieces of a file's tokens, and puts each comment in its gap. */
final class Nesting {
    private final SourceFile file;
    private final Iterator<Lexeme> lexemes;
    private final Deque<Range> comments;
    private int position;

    private Nesting(SyntaxTree tree, List<Lexeme> lexemes) {
        this.file = tree.file();
        this.lexemes = lexemes.iterator();
        this.comments = new ArrayDeque<>(tree.comments());
    }

    /** The whole file, between two empty atoms. */
    static Piece.Nest of(SyntaxTree tree, List<Lexeme> lexemes) {
        Lexeme start = new Lexeme(TokenKind.END, new Range(0, 0), Set.of(Role.BLOCK));
        return new Nesting(tree, lexemes).nest(new Piece.Atom(start, "", new Gap(List.of(), 0)));
    }

    private Piece.Nest nest(Piece.Atom open) {
        List<Piece> inside = new ArrayList<>();
        Piece.Atom atom = atom();
        while (!closes(atom)) {
            inside.add(opens(atom) ? nest(atom) : atom);
            atom = atom();
        }
        return new Piece.Nest(open, inside, atom);
    }

    private static boolean opens(Piece.Atom atom) {
        return switch (atom.kind()) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> true;
            case LESS -> !atom.is(Role.INFIX);
            case BAR -> atom.is(Role.OPENS_PARAMS);
            default -> false;
        };
    }

    private static boolean closes(Piece.Atom atom) {
        return switch (atom.kind()) {
            case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, END -> true;
            case GREATER -> !atom.is(Role.INFIX);
            default -> atom.is(Role.CLOSES_PARAMS);
        };
    }

    private Piece.Atom atom() {
        Lexeme lexeme = lexemes.next();
        Gap gap = gapUpTo(lexeme.range().start());
        if (lexeme.kind() == TokenKind.TEMPLATE_START) {
            lexeme = wholeString(lexeme);
        }
        position = lexeme.range().end();
        return new Piece.Atom(lexeme, file.textOf(lexeme.range()), gap);
    }

    private Lexeme wholeString(Lexeme start) {
        Lexeme end = start;
        for (int depth = 1; depth > 0; ) {
            end = lexemes.next();
            depth += end.kind() == TokenKind.TEMPLATE_START ? 1 : end.kind() == TokenKind.TEMPLATE_END ? -1 : 0;
        }
        return new Lexeme(TokenKind.STRING, start.range().to(end.range()), start.roles());
    }

    private Gap gapUpTo(int offset) {
        List<Gap.Comment> found = new ArrayList<>();
        while (!comments.isEmpty() && comments.element().start() < offset) {
            Range comment = comments.remove();
            // An earlier one lies inside an interpolation.
            if (comment.start() >= position) {
                found.add(new Gap.Comment(
                        position == 0 ? 1 : lineFeedsUpTo(comment.start()),
                        file.textOf(comment).stripTrailing()));
                position = comment.end();
            }
        }
        return new Gap(found, offset == file.text().length() ? 1 : lineFeedsUpTo(offset));
    }

    private int lineFeedsUpTo(int offset) {
        return file.lineOf(offset) - file.lineOf(position);
    }
}
