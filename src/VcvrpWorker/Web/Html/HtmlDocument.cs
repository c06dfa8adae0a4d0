using System.Security.Cryptography;
using System.Text;

namespace VcvrpWorker.Web.Html;

/// <summary>A page whole in one file, under a policy that lets nothing run or load but its own script and style.</summary>
internal sealed class HtmlDocument
{
    private static readonly string[] StyleSheets = ["base", "plan", "chart", "vehicle", "sheet", "app", "amend"];

    private readonly byte[] beforeData;
    private readonly byte[] afterData;

    private HtmlDocument(string entryModule, bool served)
    {
        var script = WebAssets.Bundle(entryModule);
        var style = string.Concat(StyleSheets.Select(name => WebAssets.Text($"styles/{name}.css")));
        var logo = WebAssets.Text("logo.svg").Trim();
        Policy = $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; img-src data:; "
            + $"connect-src {(served ? "'self'" : "'none'")}; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'";
        beforeData = Encoding.UTF8.GetBytes($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>vcvrp</title>
            <link rel="icon" href="data:image/svg+xml,{Uri.EscapeDataString(logo)}">
            <style>{style}</style>
            </head>
            <body>
            <header class="bar" id="bar"><a id="skip" href="#main">Skip to content</a><span class="brand">{logo}vcvrp</span></header>
            <main id="main" tabindex="-1"></main>
            <div id="notice" role="status"></div>
            <div id="print"></div>
            <noscript>This page needs JavaScript.</noscript>
            <script type="application/json" id="data">
            """);
        afterData = Encoding.UTF8.GetBytes($"""
            </script>
            <script type="module">{script}</script>
            </body>
            </html>

            """);
    }

    public static HtmlDocument App => field ??= new("app.js", served: true);

    public static HtmlDocument SignIn => field ??= new("sign-in.js", served: true);

    public static HtmlDocument Report => field ??= new("report.js", served: false);

    public string Policy { get; }

    /// <param name="output">Where the document goes.</param>
    /// <param name="data">JSON for the script to read, in which <c>&lt;</c> is escaped.</param>
    public void Write(Stream output, ReadOnlySpan<byte> data)
    {
        output.Write(beforeData);
        output.Write(data);
        output.Write(afterData);
    }

    public async Task ServeAsync(HttpResponse response)
    {
        response.ContentType = "text/html; charset=utf-8";
        response.Headers.ContentSecurityPolicy = $"{Policy}; frame-ancestors 'none'";
        await response.Body.WriteAsync(beforeData);
        await response.Body.WriteAsync(afterData);
    }

    private static string Hash(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";
}
