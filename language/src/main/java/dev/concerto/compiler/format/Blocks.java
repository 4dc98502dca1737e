package dev.concerto.compiler.format;

import dev.concerto.compiler.syntax.Role;
import dev.concerto.compiler.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** Lays out statements and members, each on lines of its own. */
record Blocks(Sequences sequences) {
    Doc file(Piece.Nest file) {
        return parts(file, Element.split(file), Doc.Blank.HARD);
    }

    Doc of(Piece.Nest braces) {
        Element.Split split = Element.split(braces);
        if (split.elements().isEmpty() && !split.hasComments()) {
            return new Doc.Text("{}");
        }
        Doc line = braces.is(Role.VARIANT) || isOneValue(braces, split.elements()) ? Doc.Blank.LINE : Doc.Blank.HARD;
        return Doc.of(
                braces.first().doc(),
                Doc.indent(parts(braces, split, line)),
                line,
                braces.last().doc());
    }

    private static boolean isOneValue(Piece.Nest braces, List<Element> parts) {
        return braces.is(Role.BLOCK)
                && !braces.is(Role.BODY)
                && parts.size() == 1
                && parts.getFirst().last().kind() != TokenKind.SEMICOLON
                && parts.getFirst().pieces().stream().noneMatch(Piece::isBlock);
    }

    private Doc parts(Piece.Nest braces, Element.Split split, Doc line) {
        List<Element> parts = split.elements();
        List<Doc> docs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Element part = parts.get(i);
            boolean standsOut = i > 0 && (isBracedDeclaration(part) || isBracedDeclaration(parts.get(i - 1)));
            docs.add(part.gap().before(standsOut ? Doc.Blank.EMPTY_LINE : line, i > 0 && line.breaks()));
            docs.add(sequences.of(part.pieces()));
            if (braces.is(Role.MEMBERS) && !part.last().is(Role.DECLARATION_END)) {
                docs.add(i + 1 < parts.size() ? new Doc.Text(",") : new Doc.LastComma());
            }
        }
        docs.add(split.closing().closing(!parts.isEmpty()));
        return Doc.of(docs);
    }

    private static boolean isBracedDeclaration(Element part) {
        return part.last().is(Role.DECLARATION_END) && part.last().kind() == TokenKind.CLOSE_BRACE;
    }
}
