import fc from 'fast-check';

// Fixed, so that a run can be repeated. VARSORT_SEED explores further.
fc.configureGlobal({ seed: Number(process.env.VARSORT_SEED ?? 20261221) });
