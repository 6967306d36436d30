import type { Context } from 'precast';

const PEAKS = [
  { name: 'Mont Blanc', height: 4806, grade: 6 },
  { name: 'Dufourspitze', height: 4634, grade: 6, year: 2023 },
  { name: 'Dom', height: 4545, grade: 6, year: 2022 },
  { name: 'Weisshorn', height: 4506, grade: 6 },
  { name: 'Matterhorn', height: 4478, grade: 6, year: 2024 },
  { name: 'Finsteraarhorn', height: 4274, grade: 6, year: 2021 },
  { name: 'Breithorn', height: 4164, grade: 4, year: 2019 },
  { name: 'Jungfrau', height: 4158, grade: 6, year: 2022 },
  { name: 'Mönch', height: 4110, grade: 5, year: 2022 },
  { name: 'Piz Bernina', height: 4049, grade: 6, year: 2024 },
  { name: 'Allalinhorn', height: 4027, grade: 4, year: 2019 },
  { name: 'Lagginhorn', height: 4010, grade: 5, year: 2020 },
  { name: 'Säntis', height: 2502, grade: 3, year: 2019 },
];

export async function addSamplePeaks(ctx: Context): Promise<void> {
  for (const peak of PEAKS) await ctx.entries('peak').create(peak);
}
