using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Intake;

/// <summary>Lets the sender of a refused batch, who alone knows the file that it came from, leave better words for later readers.</summary>
public sealed class RejectionWording
{
    private readonly Store store;

    internal RejectionWording(Store store) => this.store = store;

    /// <summary>Rewords the batch's newest refusal, unless that has other faults by now than those <paramref name="found"/>.</summary>
    public Task RewordAsync(
        string batchId, IReadOnlyList<RequestError> found, IReadOnlyList<RequestError> reworded, CancellationToken cancellation = default)
    {
        var (subject, wording) = (StorableText.Clean(batchId), StoredJson.Write(StorableText.Errors(reworded)));
        return store.RunAsync(
            async work =>
            {
                var newest = await Overviews.RejectedBatches(work).Where(message => message.Subject == subject)
                    .Select(message => new { message.MessageId, message.Errors }).FirstOrDefaultAsync(work.Cancellation);
                return newest is not null
                    && StoredJson.Read<IReadOnlyList<RequestError>>(newest.Errors!).SequenceEqual(StorableText.Errors(found))
                    ? await work.Db.Messages.Where(message => message.MessageId == newest.MessageId)
                        .ExecuteUpdateAsync(row => row.SetProperty(message => message.Errors, wording), work.Cancellation)
                    : 0;
            },
            cancellation);
    }
}
