package dev.concerto.connectors.models;

import java.net.URI;

/** Where a connection's requests go. */
record ProviderEndpoint(Provider provider, URI base) {
    URI resolve(String path) {
        String root = base.getRawPath();
        while (root.endsWith("/")) {
            root = root.substring(0, root.length() - 1);
        }
        String whole = root.endsWith(path) ? root : root + (lacksVersion(root) ? "/v1" : "") + path;
        String query = base.getRawQuery() == null ? "" : "?" + base.getRawQuery();
        return URI.create(base.getScheme() + "://" + base.getRawAuthority() + whole + query);
    }

    /** These two providers' own clients take an address without it, so that is what people copy. */
    private boolean lacksVersion(String root) {
        return provider == Provider.ANTHROPIC ? !root.endsWith("/v1") : provider == Provider.OLLAMA && root.isEmpty();
    }
}
