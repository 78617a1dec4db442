// The API reference: Swagger UI, which the page loads from the package, on the service's own contract.

declare const SwaggerUIBundle: (options: object) => void;

const base = new URL(".", location.href);

SwaggerUIBundle({
  url: new URL("openapi.yaml", base).href,
  dom_id: "#reference",
  deepLinking: true,
  // By default it would send the contract to a site that shows a badge.
  validatorUrl: null,
  requestInterceptor(request: { url: string }) {
    // The contract's server is the root, but the service may be mounted under a path.
    const url = new URL(request.url, base);
    if (url.pathname.startsWith("/v1/")) request.url = new URL(url.pathname.slice(1) + url.search, base).href;
    return request;
  },
});
