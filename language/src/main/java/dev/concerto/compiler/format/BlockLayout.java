package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.lexer.TokenKind;
import dev.concerto.compiler.syntax.parser.TokenRole;
import java.util.ArrayList;
import java.util.List;

/** Lays out statements and members, each on lines of its own. */
record BlockLayout(SequenceLayout sequences) {
    Doc file(TokenTree.Nest file) {
        return parts(file, LayoutElement.split(file), Doc.Blank.HARD);
    }

    Doc of(TokenTree.Nest braces) {
        LayoutElement.Split split = LayoutElement.split(braces);
        if (split.elements().isEmpty() && !split.hasComments()) {
            return new Doc.Text("{}");
        }
        Doc line =
                braces.is(TokenRole.VARIANT) || isOneValue(braces, split.elements()) ? Doc.Blank.LINE : Doc.Blank.HARD;
        return Doc.of(
                braces.first().doc(),
                Doc.indent(parts(braces, split, line)),
                line,
                braces.last().doc());
    }

    private static boolean isOneValue(TokenTree.Nest braces, List<LayoutElement> parts) {
        return braces.is(TokenRole.BLOCK)
                && !braces.is(TokenRole.BODY)
                && parts.size() == 1
                && parts.getFirst().last().kind() != TokenKind.SEMICOLON
                && parts.getFirst().pieces().stream().noneMatch(TokenTree::isBlock);
    }

    private Doc parts(TokenTree.Nest braces, LayoutElement.Split split, Doc line) {
        List<LayoutElement> parts = split.elements();
        List<Doc> docs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            LayoutElement part = parts.get(i);
            boolean standsOut = i > 0 && (isBracedDeclaration(part) || isBracedDeclaration(parts.get(i - 1)));
            docs.add(part.gap().before(standsOut ? Doc.Blank.EMPTY_LINE : line, i > 0 && line.breaks()));
            docs.add(sequences.of(part.pieces()));
            if (braces.is(TokenRole.MEMBERS) && !part.last().is(TokenRole.DECLARATION_END)) {
                docs.add(i + 1 < parts.size() ? new Doc.Text(",") : new Doc.LastComma());
            }
        }
        docs.add(split.closing().closing(!parts.isEmpty()));
        return Doc.of(docs);
    }

    private static boolean isBracedDeclaration(LayoutElement part) {
        return part.last().is(TokenRole.DECLARATION_END) && part.last().kind() == TokenKind.CLOSE_BRACE;
    }
}
