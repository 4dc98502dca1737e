package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import java.util.List;

/** What stands before a declaration, whose end is not known yet. */
record ItemPreamble(List<Item.Decorator> decorators, boolean isPublic, String doc, Range start) {
    /** For a declaration that ends with the last token read. */
    Item.Head head(TokenCursor tokens) {
        return new Item.Head(decorators, isPublic, doc, tokens.since(start));
    }
}
