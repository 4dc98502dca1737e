package dev.concerto.compiler.syntax.parser;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import java.util.List;

/** The decorators, visibility and doc comment before a declaration whose end has not been parsed yet. */
record ItemPreamble(List<Item.Decorator> decorators, boolean isPublic, String doc, Range start) {
    /** The head of a declaration that ends at the last token consumed. */
    Item.Head head(TokenCursor tokens) {
        return new Item.Head(decorators, isPublic, doc, tokens.since(start));
    }
}
