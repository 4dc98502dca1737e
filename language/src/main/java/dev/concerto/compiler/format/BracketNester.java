package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Range;
import dev.concerto.compiler.syntax.SourceFile;
import dev.concerto.compiler.syntax.SyntaxTree;
import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.Lexeme;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Nests a file's tokens by their brackets, and attaches each comment to the gap between two tokens. */
final class BracketNester {
    private final SourceFile file;
    private final Iterator<Lexeme> lexemes;
    private final Deque<Range> comments;
    private int position;

    private BracketNester(SyntaxTree tree, List<Lexeme> lexemes) {
        this.file = tree.file();
        this.lexemes = lexemes.iterator();
        this.comments = new ArrayDeque<>(tree.comments());
    }

    /** The whole file as one nest, with empty atoms as its brackets. */
    static TokenTree.Nest of(SyntaxTree tree, List<Lexeme> lexemes) {
        Lexeme start = new Lexeme(TokenKind.END, new Range(0, 0), Set.of(TokenRole.BLOCK));
        return new BracketNester(tree, lexemes).nest(new TokenTree.Atom(start, "", new TokenGap(List.of(), 0)));
    }

    private TokenTree.Nest nest(TokenTree.Atom open) {
        List<TokenTree> inside = new ArrayList<>();
        TokenTree.Atom atom = atom();
        while (!closes(atom)) {
            inside.add(opens(atom) ? nest(atom) : atom);
            atom = atom();
        }
        return new TokenTree.Nest(open, inside, atom);
    }

    private static boolean opens(TokenTree.Atom atom) {
        return switch (atom.kind()) {
            case OPEN_PAREN, OPEN_BRACKET, OPEN_BRACE -> true;
            case LESS -> !atom.is(TokenRole.INFIX);
            case BAR -> atom.is(TokenRole.OPENS_PARAMS);
            default -> false;
        };
    }

    private static boolean closes(TokenTree.Atom atom) {
        return switch (atom.kind()) {
            case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE, END -> true;
            case GREATER -> !atom.is(TokenRole.INFIX);
            default -> atom.is(TokenRole.CLOSES_PARAMS);
        };
    }

    private TokenTree.Atom atom() {
        Lexeme lexeme = lexemes.next();
        TokenGap gap = gapUpTo(lexeme.range().start());
        if (lexeme.kind() == TokenKind.TEMPLATE_START) {
            lexeme = wholeString(lexeme);
        }
        position = lexeme.range().end();
        return new TokenTree.Atom(lexeme, file.textOf(lexeme.range()), gap);
    }

    private Lexeme wholeString(Lexeme start) {
        Lexeme end = start;
        for (int depth = 1; depth > 0; ) {
            end = lexemes.next();
            depth += end.kind() == TokenKind.TEMPLATE_START ? 1 : end.kind() == TokenKind.TEMPLATE_END ? -1 : 0;
        }
        return new Lexeme(TokenKind.STRING, start.range().to(end.range()), start.roles());
    }

    private TokenGap gapUpTo(int offset) {
        List<TokenGap.Comment> found = new ArrayList<>();
        while (!comments.isEmpty() && comments.element().start() < offset) {
            Range comment = comments.remove();
            // A comment before the current position is inside a string interpolation, and so part of that token.
            if (comment.start() >= position) {
                found.add(new TokenGap.Comment(
                        position == 0 ? 1 : lineFeedsUpTo(comment.start()),
                        file.textOf(comment).stripTrailing()));
                position = comment.end();
            }
        }
        return new TokenGap(found, offset == file.text().length() ? 1 : lineFeedsUpTo(offset));
    }

    private int lineFeedsUpTo(int offset) {
        return file.lineOf(offset) - file.lineOf(position);
    }
}
