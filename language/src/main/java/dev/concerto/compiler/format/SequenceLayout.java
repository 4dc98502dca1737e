package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.Precedence;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out one statement, member or element, wrapping at operators and in method chains. */
final class SequenceLayout {
    private final BlockLayout blocks = new BlockLayout(this);
    private final ListLayout lists = new ListLayout(this);

    /**
     * Memoizes layouts. A last argument is laid out in several ways, which would otherwise be exponential in its depth.
     */
    private final IdentityHashMap<TokenTree.Nest, Doc> nests = new IdentityHashMap<>();

    Doc file(TokenTree.Nest file) {
        return blocks.file(file);
    }

    /** One group, so that the blocks of an {@code if} and its {@code else} are all on one line or all broken. */
    Doc of(List<TokenTree> pieces) {
        List<Doc> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= pieces.size(); end++) {
            if (end == pieces.size()
                    || standsApart(pieces.get(end - 1))
                    || standsApart(pieces.get(end))
                    || pieces.get(end).is(TokenRole.DECORATED)) {
                parts.add(start == 0 ? Doc.Blank.NONE : between(pieces.get(start - 1), pieces.get(start)));
                parts.add(operation(pieces, start, end));
                start = end;
            }
        }
        return Doc.group(Doc.of(parts));
    }

    /** Whether the piece separates expressions, so that no operator's operand extends across it. */
    private static boolean standsApart(TokenTree piece) {
        return switch (piece.kind()) {
            case COLON, COMMA, SEMICOLON, ARROW, FAT_ARROW -> true;
            case SELF, TRUE, FALSE, NIL, AS -> false;
            default ->
                piece.isBlock()
                        || piece.is(TokenRole.OPENS_PARAMS)
                        || Precedence.of(piece.kind()) == Precedence.ASSIGNMENT
                        || (piece.kind().isKeyword() && !piece.is(TokenRole.WORD) && !piece.is(TokenRole.INFIX));
        };
    }

    /** The precedence of an operator before which a line may wrap; null for any other piece. */
    private static @Nullable Precedence levelOf(TokenTree piece) {
        if (piece instanceof TokenTree.Atom && piece.kind() == TokenKind.BAR) {
            return Precedence.PIPE;
        }
        return piece.is(TokenRole.INFIX) && piece.kind() != TokenKind.AS ? Precedence.of(piece.kind()) : null;
    }

    /** Wraps before each operator of the lowest precedence. */
    private Doc operation(List<TokenTree> pieces, int start, int end) {
        Precedence loosest = IntStream.range(start + 1, end - 1)
                .mapToObj(i -> levelOf(pieces.get(i)))
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
        if (loosest == null) {
            return chain(pieces, start, end);
        }
        int[] operators = IntStream.range(start + 1, end - 1)
                .filter(i -> levelOf(pieces.get(i)) == loosest)
                .toArray();
        List<Doc> rest = new ArrayList<>();
        for (int i = 0; i < operators.length; i++) {
            TokenTree.Atom operator = pieces.get(operators[i]).first();
            rest.add(operator.gap().before(Doc.Blank.LINE, false));
            rest.add(operator.doc());
            rest.add(between(operator, pieces.get(operators[i] + 1)));
            rest.add(operation(pieces, operators[i] + 1, i + 1 < operators.length ? operators[i + 1] : end));
        }
        return Doc.group(operation(pieces, start, operators[0]), Doc.indent(Doc.of(rest)));
    }

    /** A chain of two or more method calls wraps before each call. A single call wraps its arguments instead. */
    private Doc chain(List<TokenTree> pieces, int start, int end) {
        long calls = IntStream.range(start + 1, end)
                .filter(i -> startsCall(pieces, i, end))
                .count();
        List<Doc> head = new ArrayList<>(List.of(piece(pieces, start)));
        List<Doc> links = new ArrayList<>();
        for (int i = start + 1; i < end; i++) {
            TokenTree piece = pieces.get(i);
            if (startsCall(pieces, i, end) && (calls > 1 || piece.first().gap().endsLine())) {
                links.add(piece.first().gap().before(Doc.Blank.SOFT, false));
            } else {
                (links.isEmpty() ? head : links).add(between(pieces.get(i - 1), piece));
            }
            (links.isEmpty() ? head : links).add(piece(pieces, i));
        }
        return links.isEmpty() ? Doc.of(head) : Doc.group(Doc.of(head), Doc.indent(Doc.of(links)));
    }

    private static boolean startsCall(List<TokenTree> pieces, int index, int end) {
        return pieces.get(index).kind() == TokenKind.DOT
                && index + 2 < end
                && switch (pieces.get(index + 2).kind()) {
                    case OPEN_PAREN, PATH -> true;
                    case LESS -> pieces.get(index + 2) instanceof TokenTree.Nest;
                    default -> false;
                };
    }

    private static Doc between(TokenTree left, TokenTree right) {
        TokenGap gap = right.first().gap();
        if (right.is(TokenRole.DECORATED)) {
            return gap.before(Doc.Blank.HARD, false);
        }
        Doc blank = gap.before(
                SpacingRules.separates(left, right) || !gap.comments().isEmpty() ? Doc.Blank.SPACE : Doc.Blank.NONE,
                false);
        boolean continuesBlock = right.isBlock() || right.kind() == TokenKind.ELSE || right.kind() == TokenKind.CATCH;
        return continuesBlock ? blank : Doc.indent(blank);
    }

    private Doc piece(List<TokenTree> pieces, int index) {
        if (!(pieces.get(index) instanceof TokenTree.Nest nest)) {
            return pieces.get(index).first().doc();
        }
        Doc known = nests.get(nest);
        if (known == null) {
            known = nest.isBlock() ? blocks.of(nest) : lists.of(nest, index == 0 ? null : pieces.get(index - 1));
            nests.put(nest, known);
        }
        return known;
    }
}
