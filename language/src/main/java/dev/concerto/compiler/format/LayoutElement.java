package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.ArrayList;
import java.util.List;

/**
 * A statement, a member or a list element, without its comma.
 *
 * @param gap the gap before it
 * @param beforeComma the comments between it and its comma
 */
record LayoutElement(TokenGap gap, List<TokenTree> pieces, Doc beforeComma) {
    /** The elements of a nest, and the gap before its closing bracket. */
    record Split(List<LayoutElement> elements, TokenGap closing, boolean endsInComma) {
        boolean hasComments() {
            return !closing.comments().isEmpty()
                    || elements.stream()
                            .anyMatch(element ->
                                    !element.gap.comments().isEmpty() || element.beforeComma != Doc.Blank.NONE);
        }
    }

    static Split split(TokenTree.Nest nest) {
        List<TokenTree> inside = nest.inside();
        List<LayoutElement> elements = new ArrayList<>();
        TokenGap carried = new TokenGap(List.of(), 0);
        boolean hasComma = false;
        int start = 0;
        for (int end = 1; end <= inside.size(); end++) {
            boolean isLast = end == inside.size();
            hasComma = inside.get(end - 1).kind() == TokenKind.COMMA;
            if (isLast
                    || (nest.isBlock()
                            ? inside.get(end).is(TokenRole.PART)
                                    && inside.get(end).kind() != TokenKind.SEMICOLON
                            : hasComma)) {
                TokenGap gap = carried.then(inside.get(start).first().gap());
                TokenGap comma = hasComma ? inside.get(end - 1).first().gap() : new TokenGap(List.of(), 0);
                boolean stays = !isLast
                        && !nest.isBlock()
                        && !comma.comments().isEmpty()
                        && !comma.closing(false).breaks();
                elements.add(new LayoutElement(
                        gap,
                        inside.subList(start, hasComma ? end - 1 : end),
                        stays ? comma.closing(false) : Doc.Blank.NONE));
                carried = stays ? new TokenGap(List.of(), 0) : comma;
                start = end;
            }
        }
        return new Split(elements, carried.then(nest.last().gap()), hasComma);
    }

    TokenTree.Atom last() {
        return pieces.getLast().last();
    }
}
