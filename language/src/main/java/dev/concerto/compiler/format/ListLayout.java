package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays out comma-separated lists in brackets: on one line, or one element per line. */
record ListLayout(SequenceLayout sequences) {
    /** A list of literals up to this length is packed several to a line. */
    private static final int SHORT = 16;

    private static final Doc COMMA = new Doc.Text(",");

    Doc of(TokenTree.Nest nest, @Nullable TokenTree previous) {
        LayoutElement.Split split = LayoutElement.split(nest);
        List<LayoutElement> elements = split.elements();
        boolean isApplied = previous != null && SpacingRules.isApplied(previous, nest);
        boolean isOne = elements.size() == 1;
        if (nest.kind() == TokenKind.OPEN_PAREN && isOne && !isApplied) {
            // Only the comma distinguishes a one-element tuple from a parenthesized value.
            return tight(nest, split, split.endsInComma());
        }
        boolean takesNoLastComma = switch (nest.kind()) {
            case OPEN_PAREN ->
                isOne
                        && nest.inside().getFirst().kind() == TokenKind.NAME
                        && elements.getFirst().pieces().size() == 1;
            case OPEN_BRACKET -> isApplied;
            default -> nest.kind() != TokenKind.OPEN_BRACE;
        };
        boolean isResult = previous != null && previous.kind() == TokenKind.ARROW;
        if (elements.isEmpty() || takesNoLastComma || isResult) {
            return tight(nest, split, false);
        }
        boolean isPadded = nest.kind() == TokenKind.OPEN_BRACE
                && (previous == null || previous.kind() != TokenKind.PATH)
                && nest.inside().getFirst().kind() != TokenKind.OPEN_BRACE;
        List<Doc> docs =
                elements.stream().map(element -> sequences.of(element.pieces())).toList();
        Doc edge = isPadded ? Doc.Blank.LINE : Doc.Blank.SOFT;
        boolean fills =
                nest.kind() == TokenKind.OPEN_BRACKET && elements.stream().allMatch(ListLayout::isShortLiteral);
        Doc plain = Doc.group(
                nest.first().doc(),
                Doc.indent(
                        joined(elements, docs, edge, fills ? Doc.group(Doc.Blank.LINE) : Doc.Blank.LINE),
                        new Doc.LastComma(),
                        split.closing().closing(false)),
                edge,
                nest.last().doc());
        return nest.kind() == TokenKind.OPEN_PAREN && !split.hasComments()
                ? hugging(nest, elements, docs, plain)
                : plain;
    }

    private static Doc joined(List<LayoutElement> elements, List<Doc> docs, Doc first, Doc separator) {
        List<Doc> parts = new ArrayList<>();
        for (int i = 0; i < docs.size(); i++) {
            parts.add(i == 0 ? Doc.Blank.NONE : COMMA);
            parts.add(elements.get(i).gap().before(i == 0 ? first : separator, false));
            parts.add(docs.get(i));
            parts.add(elements.get(i).beforeComma());
        }
        return Doc.of(parts);
    }

    /** Lays out a list that never wraps, unless a comment forces it. */
    private Doc tight(TokenTree.Nest nest, LayoutElement.Split split, boolean lastComma) {
        List<Doc> docs = split.elements().stream()
                .map(element -> sequences.of(element.pieces()))
                .toList();
        Doc inside = joined(split.elements(), docs, Doc.Blank.NONE, Doc.Blank.SPACE);
        Doc closing = split.closing().closing(false);
        boolean wouldJoin = nest.kind() == TokenKind.BAR && docs.isEmpty();
        Doc whole = Doc.of(inside, lastComma ? COMMA : Doc.Blank.NONE, closing);
        return Doc.of(
                nest.first().doc(),
                split.hasComments() ? Doc.indent(whole) : whole,
                closing.breaks() ? Doc.Blank.HARD : wouldJoin ? Doc.Blank.SPACE : Doc.Blank.NONE,
                nest.last().doc());
    }

    private static boolean isShortLiteral(LayoutElement element) {
        return element.pieces().size() <= 2
                && element.pieces().stream()
                        .allMatch(piece -> piece.kind().isLiteral() || piece.kind() == TokenKind.MINUS)
                && element.last().text().length() <= SHORT;
    }

    /**
     * Lets a last argument, such as a closure, start on the call's line and close together with the call's parenthesis.
     */
    private Doc hugging(TokenTree.Nest call, List<LayoutElement> elements, List<Doc> docs, Doc plain) {
        List<TokenTree> last = elements.getLast().pieces();
        boolean followsWords = elements.subList(0, elements.size() - 1).stream()
                .allMatch(element ->
                        element.pieces().size() == 1 && element.pieces().getFirst() instanceof TokenTree.Atom);
        boolean isClosure = last.stream().anyMatch(piece -> piece.is(TokenRole.OPENS_PARAMS));
        Doc opening = isClosure || followsWords ? firstLineOf(last) : null;
        if (opening == null) {
            return plain;
        }
        List<Doc> earlier = new ArrayList<>(List.of(call.first().doc()));
        docs.subList(0, docs.size() - 1).forEach(doc -> earlier.add(Doc.of(doc, COMMA, Doc.Blank.SPACE)));
        return new Doc.Hug(
                plain,
                Doc.of(Doc.of(earlier), opening),
                Doc.of(Doc.of(earlier), docs.getLast(), call.last().doc()),
                plain.breaks());
    }

    /**
     * The pieces up to the opening bracket after which they would wrap; null if they do not end in such a bracket pair.
     */
    private @Nullable Doc firstLineOf(List<TokenTree> pieces) {
        if (pieces.stream().anyMatch(piece -> piece.is(TokenRole.INFIX))
                && !pieces.getLast().isBlock()) {
            return null;
        }
        int opener = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).isBlock())
                .findFirst()
                .orElse(pieces.size() - 1);
        Doc before = sequences.of(pieces.subList(0, opener));
        if (!(pieces.getLast() instanceof TokenTree.Nest nest)) {
            return pieces.getLast().first().doc().breaks() ? before : null;
        }
        boolean isApplied = pieces.size() > 1 && SpacingRules.isApplied(pieces.get(pieces.size() - 2), nest);
        if (nest.inside().isEmpty() || (nest.kind() == TokenKind.OPEN_BRACKET && isApplied)) {
            return null;
        }
        if (nest.kind() == TokenKind.OPEN_BRACE || nest.kind() == TokenKind.OPEN_BRACKET) {
            return Doc.of(before, new Doc.Text(opener == 0 ? "{" : " {"));
        }
        List<LayoutElement> arguments = LayoutElement.split(nest).elements();
        Doc inner = pieces.size() == 2 && isApplied && arguments.size() == 1
                ? firstLineOf(arguments.getFirst().pieces())
                : null;
        return inner == null ? null : Doc.of(before, nest.first().doc(), inner);
    }
}
