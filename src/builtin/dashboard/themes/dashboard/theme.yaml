name: Dashboard
description: The frame and styles of the pages below /dashboard.
