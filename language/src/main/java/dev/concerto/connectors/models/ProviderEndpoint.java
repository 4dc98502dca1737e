package dev.concerto.connectors.models;

import dev.concerto.catalog.Provider;
import dev.concerto.catalog.Quirk;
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

    private boolean lacksVersion(String root) {
        return provider.quirks().contains(Quirk.URL_MAY_OMIT_VERSION)
                ? !root.endsWith("/v1")
                : provider.quirks().contains(Quirk.BARE_HOST_NEEDS_VERSION) && root.isEmpty();
    }
}
