# Front matter keys of your own. A declared key is checked, and its type knows how to show it.
topicTrees:
  regions:
    - Lakes
    - High Alps: [Larch Valley, Grey Horn]
attributeKeys:
  page:
    topics: { type: topics, tree: regions, multiple: true, name: Region, searchable: true }
    distance: { type: number, name: Kilometres }
