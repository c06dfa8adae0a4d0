using System.CommandLine;
using System.Text.Json.Nodes;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace VcvrpWorker.Cli;

internal sealed class CheckCommand : Command
{
    private readonly RequestArguments requestArguments;
    private readonly Argument<string> planFile = new("PLAN") { Description = "A plan in JSON, from this program or any other." };
    private readonly TextOption previous =
        new("--previous", "PLAN", "The plan before this one, whose dispatched trips are taken as facts.");
    private readonly Option<bool> json = new("--json") { Description = "Print the verdict and the faults as JSON." };

    public CheckCommand()
        : base("check", "Check a plan against its orders and every rule. Exits with 1 if it is invalid.")
    {
        Options.Add(json);
        Options.Add(previous);
        requestArguments = new(this);
        Arguments.Add(planFile);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (request, warnings) = requestArguments.Read(parsed);
        var file = DiskFiles.Read(parsed.GetRequiredValue(planFile));
        var plan = PlanFiles.Read(file);
        if (plan.Unreadable)
        {
            throw new BadInputException($"{file.Name} is not a plan in JSON.", plan.Errors);
        }

        var faults = plan.Succeeded
            ? PlanChecker.Check(request, plan.Value, PreviousPlan.Read(previous.Text(parsed))?.Dispatched)
            : [.. plan.Errors.Select(error => $"{error.Path}: {error.Message}")];
        var output = parsed.InvocationConfiguration.Output;
        PlanPrinter.PrintWarnings(warnings, parsed.InvocationConfiguration.Error);
        if (parsed.GetValue(json))
        {
            output.WriteLine(new JsonObject { ["valid"] = faults.Count == 0, ["faults"] = new JsonArray([.. faults]) });
        }
        else if (faults.Count == 0)
        {
            var summary = plan.Value!.Summary;
            var unassigned = PlanPrinter.Count(summary.UnassignedUnits, "unit");
            var gone = plan.Value.AlreadyDispatched is { Count: > 0 and var units } ? $", {units:N0} said to have left in other waves" : "";
            output.WriteLine($"{file.Name} is valid: {PlanPrinter.Figures(summary)}, {unassigned} unassigned{gone}.");
        }
        else
        {
            output.WriteLine($"{file.Name} is invalid:");
            output.WriteLine(string.Join(Environment.NewLine, faults.Select(fault => "  " + Spelling.Printable(fault))));
        }

        return faults.Count == 0 ? ExitStatus.Done : ExitStatus.Failed;
    }
}
