using System.Text.Json;
using Vcvrp.Contracts;
using VcvrpWorker.Web.Html;
using VcvrpWorker.Web.Views;

namespace VcvrpWorker.Web;

/// <summary>The plan page as one HTML file that needs no server.</summary>
internal static class PlanReport
{
    public static void Write(Plan plan, PlanRequest request, Stream output) =>
        Write(PlanView.Of(plan, request.WaveId ?? request.BatchId, request), output);

    public static void Write(PlanView view, Stream output)
    {
        // The default encoder escapes '<', so no text in the plan can end the element that holds it.
        HtmlDocument.Report.Write(output, JsonSerializer.SerializeToUtf8Bytes(view with { Choices = null }, ViewJson.Default.PlanView));
    }
}
