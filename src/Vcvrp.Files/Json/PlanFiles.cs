using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Reads a plan that any program may have written, of which only the fields that a check needs must be right.</summary>
internal static class PlanFiles
{
    public static ReadResult<Plan> Read(InputFile file)
    {
        var log = new FaultLog();
        return log.Result(JsonDocuments.ReadUnvalidated<Plan>(file.Content, log, IsExcused)) with { Warnings = [] };
    }

    private static bool IsExcused(JsonField field, string code) => field.Property.DeclaringType!.Name switch
    {
        nameof(Plan) => field.Name == "warnings" || (field.Name == "unassigned" && code == FaultCodes.Required),
        nameof(PlanSummary) => field.Name is not ("vehicles" or "distance" or "cost" or "unassignedUnits" or "lowerBound"),
        nameof(PlanBaseline) => true,
        nameof(Trip) => field.Name is "cost" or "utilization",
        nameof(TripStop) => field.Name == "via",
        nameof(UnassignedLine) => field.Name == "detail" || (field.Name == "reason" && code == FaultCodes.WrongType),
        _ => false,
    };
}
