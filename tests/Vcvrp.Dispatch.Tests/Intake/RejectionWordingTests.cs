using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Intake;

public sealed class RejectionWordingTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Reword_BatchRefusedTwice_ChangesOnlyTheNewestAndOnlyForItsOwnFaults(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var older = (await depot.Desk.SubmitBatchAsync(Batch("a", "V1", "V1"))).Errors;
        var newer = (await depot.Desk.SubmitBatchAsync(Batch("a", "V2", "V2"))).Errors;
        RequestError[] traced = [newer[0] with { Message = $"a.csv, row 3, column D: {newer[0].Message}" }];

        await depot.Get<RejectionWording>().RewordAsync("a", newer, traced);
        await depot.Get<RejectionWording>().RewordAsync("a", older, [older[0] with { Message = "overtaken" }]);

        var stored = (await depot.Reader.RejectionsAsync(0, 10)).Items;
        Assert.Equal([.. traced, .. older], stored.SelectMany(rejection => rejection.Errors));
    }
}
