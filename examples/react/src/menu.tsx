import {
  Button,
  Controller,
  Label,
  ListTile,
  ListView,
  NavigationController,
  NavigationItem,
  Sheet,
  Stack,
  Stepper,
} from 'pixi-vitrine/react';
import { useState } from 'react';

const TEAS = ['Assam', 'Camomile', 'Earl Grey', 'Jasmine', 'Mint', 'Oolong', 'Rooibos', 'Sencha'];

function Tea({ name, onOrder }: { name: string; onOrder: () => void }) {
  const [ordering, setOrdering] = useState(false);
  const [cups, setCups] = useState(1);
  return (
    <Controller title={name}>
      <Stack padding={20}>
        <Button variant="filled" onPress={() => setOrdering(true)}>
          Order
        </Button>
      </Stack>
      <Sheet open={ordering} onOpenChange={setOrdering} detents={['content']} title={name}>
        <Stack padding={20} gap={16}>
          <Stack axis="horizontal" align="center">
            <Label flex={1}>Cups</Label>
            <Stepper accessibility={{ label: 'Cups' }} min={1} max={9} value={cups} onChange={setCups} />
          </Stack>
          <Button variant="filled" onPress={() => (setOrdering(false), onOrder())}>
            Pay €{cups * 3}
          </Button>
        </Stack>
      </Sheet>
    </Controller>
  );
}

export function Menu() {
  const [path, setPath] = useState<string[]>([]);
  return (
    <NavigationController
      path={path}
      onPathChange={setPath}
      routes={(name) => <Tea name={name} onOrder={() => setPath([])} />}
    >
      <Controller title="Teas">
        <NavigationItem largeTitle />
        <ListView
          data={TEAS}
          renderItem={(name) => <ListTile title={name} disclosure />}
          onPress={(index) => setPath([TEAS[index]])}
          separators
        />
      </Controller>
    </NavigationController>
  );
}
