using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using VcvrpWorker.Web.Access;

namespace Vcvrp.BrowserTests.Access;

public sealed class BrowserAccessTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task SignIn_KeyIsSet_OpensTheLinkedWaveUntilSignedOut()
    {
        await StartWorkerAsync("open sesame");
        Worker.Client.DefaultRequestHeaders.Add("X-Api-Key", "open sesame");
        await Worker.PlanAsync(Small("monday"));
        await Page.GotoAsync($"{Worker.Url}/#wave=monday");

        await Field("API key").FillAsync("open barley");
        await Button("Sign in").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("not the worker's API key");
        await AssertAccessibleAsync();

        await Field("API key").FillAsync("open sesame");
        await Button("Sign in").ClickAsync();
        await Expect(Trips).ToHaveCountAsync(2);

        await Button("Sign out").ClickAsync();
        await Expect(Heading("Sign in")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task SignIn_AfterTooManyWrongKeys_SaysHowLongToWait()
    {
        await StartWorkerAsync("open sesame");
        await Page.GotoAsync(Worker.Url);
        await Field("API key").FillAsync("open sesame");
        await Task.WhenAll(Enumerable.Range(0, GuessThrottle.MostGuesses).Select(_ => Worker.PostAsync("/api/session", "{}")));

        await Button("Sign in").ClickAsync();

        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("Try again in 60 seconds.");
    }

    [Fact]
    public async Task Guard_AnotherSiteInTheSameBrowser_CanNeitherReadNorWriteNorFrame()
    {
        await StartWorkerAsync();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var otherSite = builder.Build();
        otherSite.Run(context => context.Response.WriteAsync("<!doctype html><title>Another site</title>"));
        await otherSite.StartAsync();
        await Page.GotoAsync(otherSite.Urls.Single());

        // A form upload is the write that a browser lets any site send without asking first.
        const string Upload = """
            async ([worker, orders]) => {
              const body = new FormData();
              body.set('orders', new File([orders], 'paper.json'));
              await fetch(`${worker}/api/uploads/orders`, { method: 'POST', body, mode: 'no-cors' }).catch(() => {});
            }
            """;
        string[] arguments = [Worker.Url, await File.ReadAllTextAsync(Examples.PathOf("paper.json"))];
        await Page.EvaluateAsync(Upload, arguments);
        Assert.Equal(0, (int?)(await Worker.GetAsync("/api/waves"))["total"]);
        Assert.False(await Page.EvaluateAsync<bool>("url => fetch(`${url}/api/waves`).then(() => true, () => false)", Worker.Url));

        var framing = await Page.Context.NewPageAsync();
        await framing.GotoAsync(otherSite.Urls.Single());
        await framing.SetContentAsync($"<iframe src='{Worker.Url}'></iframe>");
        Assert.Equal(0, await framing.Frames[1].Locator(".brand").CountAsync());

        // The same upload from the worker's own page goes through, so it was the guard that stopped it.
        await Page.GotoAsync(Worker.Url);
        await Page.EvaluateAsync(Upload, arguments);
        Assert.Equal(1, (int?)(await Worker.GetAsync("/api/waves"))["total"]);
    }

    [Fact]
    public async Task Guard_ForeignNameResolvesToLoopback_IsRefused()
    {
        await StartWorkerAsync();
        var response = await Page.GotoAsync(Worker.Url.Replace("127.0.0.1", Chromium.ForeignHost) + "/api/waves");
        Assert.Equal(403, response?.Status);
    }
}
