package dev.concerto.compiler.syntax;

import java.util.List;

/** What stands before a declaration, whose end is not known yet. */
record Preamble(List<Item.Decorator> decorators, boolean isPublic, String doc, Range start) {
    /** For a declaration that ends with the last token read. */
    Item.Head head(Tokens tokens) {
        return new Item.Head(decorators, isPublic, doc, tokens.since(start));
    }
}
